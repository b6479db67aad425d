import ts from 'typescript';
import { testCompiler } from './compiler-checks';
import { testEditor } from './editor-checks';

testCompiler('node_modules/typescript');
testEditor(ts);
