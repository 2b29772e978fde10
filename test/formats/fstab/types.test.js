import { language } from "../../support/language.js";

const { expect } = language("fstab");

describe("what a file system refuses in fstab", () => {
  it("is an option that it does not take", () =>
    expect(`
      /dev/sdb1 /a ext4 uid=1000,umask=022
                        ^^^ warning fstab/refused-option
                                 ^^^^^ warning fstab/refused-option
      /dev/sdb2 /b btrfs gid=1,dmask=0,fmask=0
                         ^^^ warning fstab/refused-option
                               ^^^^^ warning fstab/refused-option
                                       ^^^^^ warning fstab/refused-option
      /dev/sdb3 /c xfs nobarrier,nobootwait
                       ^^^^^^^^^ warning fstab/refused-option
                                 ^^^^^^^^^^ warning fstab/refused-option
      /dev/sdb4 /d ext4 nobarrier,resuid=1000,nofail
      /dev/sdb5 /e vfat uid=1000,umask=022
      /srv /f ext4 bind,uid=1000
    `));

  it("is a share in the wrong form", () =>
    expect(`
      nas/export /a nfs4
      ^^^^^^^^^^ warning fstab/bad-share
      nas:/share /b cifs
      ^^^^^^^^^^ warning fstab/bad-share
      nas:/export /c nfs
      /export@nas /d nfs
      /srv /e nfs bind
      //nas/share /f cifs
      \\\\nas\\share /g cifs
      \\134\\134nas\\134other /h cifs
    `));
});
