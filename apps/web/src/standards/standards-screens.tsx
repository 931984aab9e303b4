import type { ReactNode } from 'react';
import { Route, Routes } from 'react-router';
import { NotFoundPage } from '../shell/dead-ends';
import { CorrectionsPage } from './corrections-page';
import { EditionPage } from './edition-page';
import { InstallPage } from './install-page';
import { PackPage } from './pack-page';
import { ParametersPage } from './parameters-page';
import { StandardsPage } from './standards-page';
import './standards.css';

export function StandardsScreens(): ReactNode {
  return (
    <Routes>
      <Route index element={<StandardsPage />} />
      <Route path="pack" element={<PackPage />} />
      <Route path="install" element={<InstallPage />} />
      <Route path="parameters" element={<ParametersPage />} />
      <Route path="corrections" element={<CorrectionsPage />} />
      <Route path="edition" element={<EditionPage />} />
      <Route path="*" element={<NotFoundPage />} />
    </Routes>
  );
}
