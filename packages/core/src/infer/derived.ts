import type { Key } from '../input/keys'

// The types of a Filter's `pick`, `omit` and `partial`. Each is a mapped type, as `Flat` is, so
// that an editor shows the properties.

/** A root key of `T`. A filter whose keys are unknown takes any. */
export type RootKey<T> = unknown extends T ? Key : keyof T | AsNumber<keyof T>

type AsNumber<K> = K extends `${infer N extends number}` ? N : never

type NameOf<K> = K extends number ? `${K}` : K

export type Picked<T, Keys> = unknown extends T
  ? unknown
  : string extends keyof T
    ? { [K in keyof T]: T[K] }
    : { [K in keyof T as K extends Keys | NameOf<Keys> ? K : never]: T[K] }

export type Omitted<T, Keys> = unknown extends T
  ? unknown
  : { [K in keyof T as K extends Keys | NameOf<Keys> ? never : K]: T[K] }

export type Partly<T> = unknown extends T ? unknown : { [K in keyof T]?: T[K] }
