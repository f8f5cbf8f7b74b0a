const KEY = 'gatehouse.device';

/** Random, and the same for every account in this browser. */
export function deviceId(): string {
  // Unlike `randomUUID`, this works on a page served over plain HTTP too.
  const id = localStorage.getItem(KEY) || crypto.getRandomValues(new Uint32Array(4)).join('-');
  localStorage.setItem(KEY, id);
  return id;
}
