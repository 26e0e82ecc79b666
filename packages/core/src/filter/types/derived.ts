import type { Key } from '../../data/keys'
import type { Flat, IsUnion } from './utility'

// The types of a Filter's `pick`, `omit` and `partial`. Each is a mapped type, as `Flat` is, so
// that an editor shows the properties.

/** A root key of `T`. A filter whose keys are unknown takes any. */
export type RootKey<T> = unknown extends T ? Key : keyof T | AsNumber<keyof T>

type AsNumber<K> = K extends `${infer N extends number}` ? N : never

type NameOf<K> = K extends number ? `${K}` : K

/** The keys that are named whichever way a conditional goes. A list may be empty, and has none. */
type Sure<Keys extends readonly unknown[]> = {
  [I in keyof Keys]: I extends `${number}`
    ? true extends IsUnion<Keys[I]>
      ? never
      : Keys[I]
    : never
}[number]

type Only<T, Keys> = { [K in keyof T as K extends Keys | NameOf<Keys> ? K : never]: T[K] }

export type Picked<T, Keys extends readonly unknown[]> = unknown extends T
  ? unknown
  : string extends keyof T
    ? { [K in keyof T]: T[K] }
    : Flat<Only<T, Sure<Keys>> & Partial<Only<T, Exclude<Keys[number], Sure<Keys>>>>>

export type Omitted<T, Keys> = unknown extends T
  ? unknown
  : { [K in keyof T as K extends Keys | NameOf<Keys> ? never : K]: T[K] }

export type Partly<T> = unknown extends T ? unknown : { [K in keyof T]?: T[K] }
