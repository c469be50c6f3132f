# This makes the folder a root of its own, apart from the workspace around it.
engineStrict: true

# Next.js needs it only for images, and there are none.
ignoredOptionalDependencies:
  - sharp
