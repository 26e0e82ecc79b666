import { targets } from '../fuzz/targets'
import { holds } from './check'

for (const [name, property] of Object.entries(targets)) holds(name, property)
