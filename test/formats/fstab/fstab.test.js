import assert from "node:assert/strict";
import fc from "fast-check";
import { language } from "../../support/language.js";

const { check, codes, expect, explain, fixed, hover, roles } = language("fstab");
const isRefused = async (text) => (await check(text)).some(({ severity }) => severity === "error");

describe("fstab", () => {
  it("names the cause of each line that libmount skips", () =>
    expect(`
      /dev/sdb1 /mnt/My Disk ext4 rw 0 2
                ^^^^^^^^^^^^ error fstab/space-in-field
      //nas/Team Files /team examplefs guest 0 0
      ^^^^^^^^^^^^^^^^ error fstab/space-in-field
      LABEL=my swap none swap sw 0 0
      ^^^^^^^^^^^^^ error fstab/space-in-field
      UUID= A1B2-C3D4 /boot vfat rw 0 2
      ^^^^^^^^^^^^^^^ error fstab/space-in-tag
      /dev/sdb1 /a ext4 rw, nofail 0 2
                           ^ error fstab/space-in-options
      /dev/sdb1 /a ext4 rw 0 2# old
                              ^^^^^ error fstab/early-comment
      /dev/sdb1 /a ext4 rw O 2
                           ^ error fstab/bad-number
      /dev/sdb1 /a
      ^^^^^^^^^^^^ error fstab/too-few-fields
      /dev/sdb1 on /a type ext4 (rw)
      ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error fstab/pasted-text
    `));

  it("warns once of a line that is read, but not as it was meant", () =>
    expect(`
      /dev/sdb1 /mnt/My Disk ext4
                ^^^^^^^^^^^^ warning fstab/space-in-field
      /dev/sdb1 ext4 defaults 0 2
                ^^^^ warning fstab/missing-field
      /dev/sdb1 /a defaults 0 2
                   ^^^^^^^^ warning fstab/missing-field
      proc /proc proc #kernel
                      ^^^^^^^ warning fstab/early-comment
      UUID=a1b2-c3d4 /b vfat noatime,relatime,umaks=0
           ^^^^^^^^^ warning fstab/bad-uuid
                                     ^^^^^^^^ warning fstab/contradictory-options
                                              ^^^^^ warning fstab/misspelt-option
    `));

  it("reads numbers as strtol does", async () => {
    for (const tail of ["-1 +2", "007", "\f1 \v 2", "0 99999999999999999999", "-9223372036854775808 0", "0 2\r"]) {
      assert.equal(await isRefused(`a /a ext4 rw ${tail}\n`), false, tail);
    }
    for (const tail of ["-", "0x1", "1.0", "0 \f", "9223372036854775808 0", "0 99999999999999999999 "]) {
      assert.equal(await isRefused(`a /a ext4 rw ${tail}\n`), true, tail);
    }
  });

  it("refuses a NUL anywhere before a line break, and stops at one on the last line", async () => {
    assert.equal(await isRefused("a /a ext4 rw 0 0 # \0\n"), true);
    assert.equal(await isRefused("#\0\n"), true);
    assert.equal(await isRefused("a /a ext4\0 x y z"), false);
  });

  it("takes a lone CR for part of a field", async () => {
    assert.equal(await isRefused("a /a ext4 rw 0 \r\r\n"), true);
    assert.equal(await isRefused("a /a ext4 rw 0 2\r"), false);
    assert.equal(await isRefused("a /a \r\r\n"), false);
  });

  it("finds nothing in the entries of the BSDs, macOS and templates", async () => {
    const lines = [
      "0123456789abcdef.a / ffs rw,softdep,wxallowed 1 1",
      "md /tmp mfs rw,,-s30m 0 0",
      "/dev/ada0p3 unused ufs xx 0 0",
      "UUID=3F6C1D52-8A0E-4B7D-9C41-5E2A7B90D6F3 /nix apfs rw,nobrowse",
      "/dev/sdb1 {{ mount point }} ext4 defaults 0 2",
      "/dev/sdb2 /b ext4 defaults {{ dump }} 0",
    ];
    assert.deepEqual(await codes(lines.join("\n")), []);
    assert.equal(await isRefused("/dev/ada0p2 / ufs rw # root\n"), false);
  });

  it("compares mount points decoded and tidied", async () => {
    assert.deepEqual(await codes("a /x\\101 tmpfs\nb //xA/. tmpfs\n"), ["fstab/repeated-target"]);
    assert.deepEqual(await codes("a /srv2 tmpfs\nb /srv tmpfs\nc /srv tmpfs noauto\n"), []);
  });

  it("offers fixes", async () => {
    assert.equal(await fixed('a "/My Disk" ext4 rw 0 2'), "a /My\\040Disk ext4 rw 0 2");
    assert.equal(await fixed("a /My\\ Disk ext4 rw 0 2"), "a /My\\040Disk ext4 rw 0 2");
    assert.equal(await fixed("LABEL = a /a ext4 rw 0 2"), "LABEL=a /a ext4 rw 0 2");
    assert.equal(await fixed("a /a ext4 # old disk"), "a /a ext4 defaults 0 0 # old disk");
    assert.equal(await fixed("a /a ext4 rw 0 2#old"), "a /a ext4 rw 0 2 #old");
    assert.equal(await fixed("a /a fat32"), "a /a vfat");
  });

  it("gives each token its role", () => {
    assert.equal(
      roles('LABEL=a /a ext4 ro,context="b,c" 0 2 # d').join(" "),
      'tag:LABEL separator:= source:a mount-point:/a type:ext4 option:ro separator:, option:context separator:= option-value:"b,c" dump:0 pass:2 comment:# d',
    );
  });

  it("explains a field by the line's type", async () => {
    assert.match(await hover("a /a ext4 ‸user"), /Lets any user mount it/);
    assert.match(await hover("//a/b /a cifs user=‸me"), /The account on the server/);
    assert.match(await hover("a /a ext4 ‸noexec"), /Turns off `exec`, which lets programs/);
    assert.match(await hover("a ‸/My\\040Disk ext4"), /Read as `\/My Disk`/);
  });

  it("finds the mount that holds a path", async () => {
    const text = "a / ext4\nb /My\\040Disk/ xfs ro,x=\\061\nc /srv ext4 rw bad\nd /swap swap sw\n";
    const answers = await explain(text, ["/My Disk/x", "/My Disks", "/srv", "/swap", "/My Disk/.."]);
    assert.deepEqual(answers[0].json, {
      query: "/My Disk/x",
      source: "b",
      target: "/My Disk/",
      type: "xfs",
      options: "ro,x=1",
      line: 2,
    });
    assert.deepEqual(
      answers.map(({ line }) => line),
      [2, 1, 1, 1, 1],
    );
    const [{ json }] = await explain("a /a ext4\n", ["/b"]);
    assert.deepEqual(json, { query: "/b", source: null, target: null, type: null, options: null, line: null });
    await assert.rejects(explain(text, ["srv"]), /not an absolute path/);
  });

  it("gives one error exactly when a line has too few fields or a bad number", async () => {
    const word = fc.constantFrom(...'/a LABEL= = none swap ext4 auto rw ro, , x="y 0 -2 2# #c \\ ; on "/b'.split(" "));
    const property = fc.asyncProperty(fc.array(word, { minLength: 1, maxLength: 8 }), async (words) => {
      const isRead = words.length >= 3 && words.slice(4, 6).every((number) => /^-?\d+$/.test(number));
      const errors = (await check(`${words.join(" ")}\n`)).filter(({ severity }) => severity === "error");
      assert.equal(errors.length, isRead || words[0] === "#c" ? 0 : 1);
      assert.equal(roles(words.join(" ")).length > 0, true);
    });
    await fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
