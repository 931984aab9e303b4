import { text } from '../lang/text';

export const HOME = text('ホーム', 'Home');
export const ADMINISTRATION = text('管理', 'Administration');
export const ROLES = { admin: text('管理者', 'administrator'), reviewer: text('審査者', 'reviewer') };
