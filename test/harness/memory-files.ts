/** A file system that holds `files` (paths from `root` to text or bytes), and sees later changes to that object. */
export function memoryFileSystem(root, files) {
  const paths = () => Object.keys(files).map((path) => `${root}/${path}`)
  return {
    read(path) {
      const name = path.slice(root.length + 1)
      return path.startsWith(`${root}/`) && Object.hasOwn(files, name) ? Buffer.from(files[name]) : undefined
    },
    entries(folder) {
      const prefix = folder.replace(/\/?$/, '/')
      const found = new Map()
      for (const path of paths().filter((other) => other.startsWith(prefix))) {
        const [name, ...deeper] = path.slice(prefix.length).split('/')
        found.set(name, { name, isFolder: deeper.length > 0 })
      }
      return [...found.values()]
    },
    realPath: (path) => path,
  }
}
