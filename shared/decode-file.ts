function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte order mark, UTF-16 shows in the zero half of each digit. A stray zero is not that.
  const head = [...bytes.subarray(0, 512)];
  const zeros = (half: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === half).length;
  if (Math.max(zeros(0), zeros(1)) * 8 <= head.length) return 'utf-8';
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

/** A text file as editors and spreadsheets save it: UTF-8, UTF-16 or else Windows' own code page. */
export function decodeFile(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
