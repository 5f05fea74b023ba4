// This file and its imports are part of every editor's first load. All else is reached through `terrainCode`.
import type { Extension } from '../../editor/extension.js';
import { terrainCommands } from './commands.js';
import { terrainService } from './service.js';
import { terrainTools } from './tools.js';

export const terrainExtensions: readonly Extension[] = [terrainService, ...terrainCommands, ...terrainTools];
