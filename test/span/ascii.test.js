import assert from "node:assert/strict";
import * as ascii from "../../server/src/span/ascii";
import { ByteSet } from "../../server/src/span/byte-set";
import { bytesOf, fenced } from "./support.js";

describe("ASCII", () => {
  it("classifies every byte, and the -1 of a peek past the end", () => {
    for (let byte = -1; byte < 256; byte++) {
      const character = String.fromCharCode(byte);
      assert.equal(ascii.isDigit(byte), /\d/.test(character));
      assert.equal(ascii.isLetter(byte), /[A-Za-z]/.test(character));
      assert.equal(ascii.isAlphanumeric(byte), /[A-Za-z\d]/.test(character));
      assert.equal(ascii.isSpace(byte), /[ \t\n\v\f\r]/.test(character));
      assert.equal(ascii.toLower(byte), /[A-Z]/.test(character) ? byte + 32 : byte);
      assert.equal(ascii.hexValue(byte), /[A-Fa-f\d]/.test(character) ? parseInt(character, 16) : -1);
    }
  });

  it("parses a decimal number only from nothing but digits", () => {
    assert.equal(ascii.parseDecimal(fenced("0420", "1")), 420);
    for (const text of ["", "-1", "1 ", "1e3", "0x1"]) assert.equal(ascii.parseDecimal(fenced(text)), undefined);
  });

  it("ignores the case of ASCII letters only", () => {
    assert.equal(ascii.equalsIgnoringCase(fenced("HostName"), bytesOf("hostNAME")), true);
    assert.equal(ascii.equalsIgnoringCase(fenced("HostName"), fenced("host")), false);
    assert.equal(ascii.equalsIgnoringCase(fenced("["), bytesOf("{")), false);
    assert.equal(ascii.equalsIgnoringCase(fenced("É"), bytesOf("é")), false);
    assert.equal(ascii.startsWithIgnoringCase(fenced("HostName"), fenced("host")), true);
    assert.equal(ascii.startsWithIgnoringCase(fenced("Hos", "t"), bytesOf("host")), false);
  });
});

describe("ByteSet", () => {
  const set = ByteSet.of("*?");

  it("knows its members", () => {
    assert.deepEqual(
      [0x2a, 0x3f, 0x61, -1].map((byte) => set.has(byte)),
      [true, true, false, false],
    );
  });

  it("finds the first member within a span", () => {
    assert.equal(set.findIn(fenced("ab?*", "*")), 2);
    assert.equal(set.findIn(fenced("ab", "*")), -1);
  });
});
