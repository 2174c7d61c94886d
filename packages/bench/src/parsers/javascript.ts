import { inNode, type Contestant } from '../harness/contestants.js';
import { projectFile } from '../harness/paths.js';
import type { Workspace } from '../harness/workspace.js';
import { grammarFile, type LanguageName } from '../inputs/files.js';
import { generateWithEllkit, generateWithJison, generateWithPeggy } from './generate.js';

export const JSON_VALUE_GRAMMAR = projectFile('examples/json/json.ell');

type Job = 'recogniser' | 'valueBuilder' | 'treeBuilder';

/** The JavaScript parsers that can be entered in a race. */
export class JavaScriptParsers {
  private readonly workspace: Workspace;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  ell(language: LanguageName, job: Job = 'recogniser'): Contestant {
    const grammar = job === 'valueBuilder' ? JSON_VALUE_GRAMMAR : grammarFile(language, 'ell');
    const flags = job === 'treeBuilder' ? ['--tree'] : [];
    return this.generated('ell', job, generateWithEllkit(this.workspace, 'ell', grammar, flags));
  }

  floyd(language: LanguageName): Contestant {
    const parser = generateWithEllkit(this.workspace, 'floyd', grammarFile(language, 'ell'));
    return this.generated('floyd', 'recogniser', parser);
  }

  peggy(language: LanguageName): Contestant {
    const parser = generateWithPeggy(this.workspace, language);
    return this.generated('Peggy', 'throwingRecogniser', parser);
  }

  jison(language: LanguageName): Contestant {
    const parser = generateWithJison(this.workspace, language);
    return this.generated('Jison', 'throwingRecogniser', parser);
  }

  chevrotain(language: LanguageName, job: Job = 'recogniser'): Contestant {
    const module = job === 'valueBuilder' ? 'chevrotain-json-value' : `chevrotain-${language}`;
    return inNode(this.workspace, { name: 'Chevrotain', module, factory: job });
  }

  parseThat(job: Job = 'recogniser'): Contestant {
    return inNode(this.workspace, { name: 'parse-that', module: 'parse-that-json', factory: job });
  }

  lezer(): Contestant {
    return inNode(this.workspace, { name: 'Lezer', module: 'lezer-json', factory: 'treeBuilder' });
  }

  native(job: Job = 'recogniser'): Contestant {
    return inNode(this.workspace, { name: 'JSON.parse', module: 'native-json', factory: job });
  }

  private generated(name: string, factory: string, parser: string): Contestant {
    return inNode(this.workspace, { name, module: 'generated', factory, parser });
  }
}
