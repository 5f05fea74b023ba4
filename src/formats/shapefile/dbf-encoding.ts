import { codecNamed } from '../../encoding/codec.js';
import { isValidUtf8 } from '../../encoding/damage.js';
import { encodingOf, type Encoding } from '../../encoding/detect.js';

/** The numbers of dBASE's and FoxPro's language drivers, by the code page that they stand for. */
const driversByCodePage = {
  437: [1, 9, 11, 13, 15, 17, 21, 24, 25, 27],
  737: [106, 134],
  850: [2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55],
  852: [31, 34, 35, 64, 100, 135],
  857: [107, 136],
  860: [36],
  861: [103],
  863: [28, 108],
  865: [8, 23, 102],
  866: [38, 101],
  874: [80, 124],
  932: [19, 123],
  936: [77, 122],
  949: [78, 121],
  950: [79, 120],
  1250: [200],
  1251: [201],
  1252: [3, 87, 88, 89],
  1253: [203],
  1254: [202],
  1255: [125],
  1256: [126],
  1257: [204],
  MacRoman: [4],
  MacCyrillic: [150],
  MacCentEuro: [151],
  MacGreek: [152],
};
/** It means "the code page of this computer", and programs also write it above UTF-8. */
const ANSI_DRIVER = 87;

/** Esri writes "ANSI 1251", "OEM 866" and "88592" in a .cpg. */
const nameIn = (cpg: string): string => cpg.replace(/^(ANSI|OEM)\s*/i, '').replace(/^8859-?/, 'ISO-8859-');

/** The encoding of a .dbf's text: as given, or by its .cpg, or else by the language driver in its header. */
export async function dbfEncoding(
  text: Uint8Array,
  driver: number,
  cpg: string | undefined,
  given: string | undefined,
): Promise<Encoding> {
  const isSilent = driver === ANSI_DRIVER && isValidUtf8(text);
  const ofDriver = Object.entries(driversByCodePage).find(([, drivers]) => drivers.includes(driver))?.[0];
  const ofCpg = cpg && (await codecNamed(nameIn(cpg)))?.name;
  return encodingOf(text, { given, declared: ofCpg || (isSilent ? undefined : ofDriver) });
}
