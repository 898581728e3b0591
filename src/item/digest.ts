import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

/** The SHA-256, in hex, of a value's JSON. JSON keeps ["1", "11"] apart from ["11", "1"]. */
export function digest(value: unknown): string {
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(value))));
}

/** 96 random bits, so that nobody can find the seed of a paper by trying. */
export function randomSeed(): string {
  return bytesToHex(crypto.getRandomValues(new Uint8Array(12)));
}
