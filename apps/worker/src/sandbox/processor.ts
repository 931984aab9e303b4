// The program of the worker's processors.
import 'reflect-metadata';
import { TASKS } from '../tasks';
import { serveTasks } from './serve-tasks';

serveTasks(TASKS);
