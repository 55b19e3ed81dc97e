import { BIN } from './sandbox'

/** Makes a repository of the sandbox, with Zapline set up unless `setUp` does that. Gives a function that runs git. */
export function repositoryIn(box, setUp = () => box.exec(BIN, 'setup-git')) {
  const git = (words, env) => {
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
    const { status, stdout, stderr } = box.exec('git', [...identity, ...words.split(' ')], env)
    return { status, stdout, said: stdout + stderr }
  }
  git.succeed = (words) => {
    const { status, stdout, said } = git(words)
    if (status !== 0) throw new Error(`git ${words}:\n${said}`)
    return stdout
  }
  git.commit = () => {
    git.succeed('add app.zap .gitattributes')
    git.succeed('commit --allow-empty -m change')
  }
  git.succeed('init -b main')
  expect(setUp(git).status).toBe(0)
  return git
}
