export type { AppOptions } from '../options/options'
