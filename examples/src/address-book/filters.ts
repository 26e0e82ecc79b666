import { filter, type Infer, list, nullable, required, UploadedFile } from 'strong-parameters'

// The table also has `id` and `admin`. No filter names them, so no request can set them.
export const userChanges = filter({
  name: String,
  email: nullable(String),
  born: nullable(Date),
  favorite: Boolean,
  phones: list({ label: String, number: String }),
})

export const newUser = filter(userChanges, { name: required(String) })

export const newUserWithPhoto = filter(newUser, { photo: UploadedFile })

export type UserChanges = Infer<typeof userChanges>
export type NewUser = Infer<typeof newUserWithPhoto>
