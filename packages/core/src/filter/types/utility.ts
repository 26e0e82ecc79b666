/** Makes an editor show the properties instead of the types that they came from. */
export type Flat<T> = { [K in keyof T]: T[K] } & {}

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never
