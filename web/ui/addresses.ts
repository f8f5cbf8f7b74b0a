const V4 = /^(\d{1,3}\.){3}\d{1,3}$/;

/** Whether typing has got as far as a whole address or range. Half of one is no filter, and no error. */
export function isWholeAddress(text: string): boolean {
  const address = text.replace(/\/\d{1,3}$/, '');
  return V4.test(address) || (/^[\da-f:.]+$/i.test(address) && URL.canParse(`http://[${address}]`));
}

export function isAddressRef(text: string): boolean {
  return /^[\w-]{80}$/.test(text);
}
