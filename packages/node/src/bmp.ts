const HEADER = 54;

/** Rows of red, green and blue bytes as a Windows bitmap, which sharp does not write. */
export function toBmp(pixels: Uint8Array, width: number, height: number): Uint8Array {
  const rowSize = Math.ceil((width * 3) / 4) * 4;
  const file = Buffer.alloc(HEADER + rowSize * height);
  file.write('BM');
  file.writeUInt32LE(file.length, 2);
  file.writeUInt32LE(HEADER, 10);
  file.writeUInt32LE(HEADER - 14, 14);
  file.writeInt32LE(width, 18);
  file.writeInt32LE(height, 22);
  file.writeUInt16LE(1, 26);
  file.writeUInt16LE(24, 28);
  // The last row comes first, and blue before red.
  for (let y = 0; y < height; y++) {
    const row = HEADER + (height - 1 - y) * rowSize;
    for (let x = 0; x < width * 3; x++) file[row + x] = pixels[y * width * 3 + x + 2 - 2 * (x % 3)];
  }
  return file;
}
