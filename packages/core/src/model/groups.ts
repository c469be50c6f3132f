/** Adds a member to the end of its group, and starts the group if it is new. */
export function addToGroup<Key, Member>(
  groups: Map<Key, Member[]>,
  key: Key,
  member: Member,
): void {
  const group = groups.get(key);
  if (group) group.push(member);
  else groups.set(key, [member]);
}
