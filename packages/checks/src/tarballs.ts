import { join } from 'node:path'
import { pack } from './pack'
import { ROOT } from './workspace'

for (const tarball of Object.values(pack(join(ROOT, 'tarballs')))) console.log(tarball)
