/** Fixed, so that a commit passes or fails alike on every run. `PROPERTY_SEED` picks other cases. */
export const seed = Number(process.env.PROPERTY_SEED ?? 1)
