import type { Issue } from '@octokit/graphql-schema';
import { by, time } from 'thenwise';

by<Issue>('createdAt').thenBy('author.login');
by<Issue>('repository.createdAt', time(), 'desc');
// @ts-expect-error a misspelt name
by<Issue>('craetedAt');
