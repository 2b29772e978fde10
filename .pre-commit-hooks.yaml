- id: spanline-check
  name: spanline check
  description: Finds what the real program would refuse, skip or misread.
  language: node
  entry: spanline check
  # The names in package.json's contributes.languages. A test holds the two together.
  files: &files |
    (?ix)(^|/)(
      hosts | hosts\.txt | robots\.txt | CODEOWNERS | crontab | fstab | sshd?_config | \.ssh/config
      | [^/]*\.(span|hosts|crontab|cron|fstab)
      | (cron\.d | spool/cron/crontabs | \.ssh/config\.d | sshd?_config\.d)/[^/]+
      | tmp/crontab\.([^/]{6}|[^/]{10})
    )$

- id: spanline-format
  name: spanline format
  description: Lines up columns and indents blocks.
  language: node
  entry: spanline format
  files: *files
