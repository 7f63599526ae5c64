import { groups, type Pattern, type Rule, re } from '@fencelight/core';

const TEXT = 'Comment.Single';

/** Line comments that start with a tag after `marker`, as in LuaDoc, roxygen and EDoc: `--- @param path The file.` */
export function taggedComments(marker: Pattern): Rule[] {
  const start = re`${marker}[ \t]*`;
  return [
    [re`(${start})(@param)([ \t]+)([\w.,]+)(.*)`, groups(TEXT, `${TEXT}.Tag`, TEXT, `${TEXT}.Parameter`, TEXT)],
    [re`(${start})(@[a-zA-Z]+)(.*)`, groups(TEXT, `${TEXT}.Tag`, TEXT)],
  ];
}
