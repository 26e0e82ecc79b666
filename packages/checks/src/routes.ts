import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Tarballs } from './pack'
import { run } from './run'
import { type Framework, ROOT } from './workspace'

/** One way for users to get the packages. */
export interface InstallRoute {
  readonly name: string
  /** What to give `npm install` for the core. */
  readonly core: string
  /** What to give it besides, for an adapter. */
  adapter(framework: Framework): string[]
  /** The name that an app imports an adapter by. */
  importName(framework: Framework): string
}

export function tarballRoute(tarballs: Tarballs): InstallRoute {
  return {
    name: 'tarballs',
    core: tarballs.core,
    adapter: (framework) => [tarballs[framework]],
    importName: (framework) => `strong-parameters-${framework}`,
  }
}

/** Commits the working tree to a new repository, so that uncommitted changes are checked too. */
export function gitRoute(repository: string): InstallRoute {
  const listed = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of listed.split('\0')) {
    if (file !== '' && existsSync(join(ROOT, file)))
      cpSync(join(ROOT, file), join(repository, file))
  }
  const config = ['user.name=checks', 'user.email=checks@example.com', 'commit.gpgsign=false']
  const git = (...args: string[]): string =>
    run(repository, 'git', ...config.flatMap((setting) => ['-c', setting]), ...args)
  git('init')
  git('add', '.')
  git('commit', '--message', 'Working tree')
  return {
    name: 'git',
    core: `git+${pathToFileURL(repository)}`,
    adapter: () => [],
    importName: (framework) => `strong-parameters/${framework}`,
  }
}
