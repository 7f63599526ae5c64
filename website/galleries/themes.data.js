import { fenceToHtml, getAllThemes, stylesheet } from 'fencelight';
import { blocksIn } from './scope.js';

const SAMPLES = {
  TypeScript: [
    'ts',
    `// Who came to the feeder today?
export class Tally extends Log<Bird> {
  seen = new Map<string, number>();

  add(name: string, count = 1) {
    if (!/^\\w+$/.test(name)) return;
    this.seen.set(name, count);
    notify(\`\${name} is here\`, true);
  }
}`,
  ],
  Python: [
    'python',
    `@dataclass(frozen=True)
class Tally(Log):
    seen: dict[str, int]

    def add(self, name, count=1):
        """Notes one more visit."""
        if name not in self.seen:
            print(f"{name} is new\\n")
        self.seen[name] += count`,
  ],
  HTML: [
    'html',
    `<!-- Who came to the feeder today? -->
<ul id="tally" class="birds">
  <li data-count="3">Tit &amp; wren</li>
</ul>
<style>
  .birds > li:hover {
    color: #c2410c;
    margin: 0 1.5rem;
  }
</style>`,
  ],
  Shell: [
    'bash',
    `#!/bin/sh
# Who came to the feeder today?
today=$(date +%F)

for log in logs/*.csv; do
  grep --count "$today" "$log" || break
done | sort -n > tally.txt

export SEEN=3
echo "Saw \${SEEN:-no} birds"`,
  ],
};

export default {
  load: () => ({
    samples: Object.fromEntries(Object.entries(SAMPLES).map(([name, [info, code]]) => [name, fenceToHtml(code, info)])),
    themes: getAllThemes().map(({ name, dark, credit }) => ({
      name,
      dark,
      credit,
      css: stylesheet(name, { selector: blocksIn(`theme-${name}`), format: 'html' }),
    })),
  }),
};
