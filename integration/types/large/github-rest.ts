import type { components } from '@octokit/openapi-types';
import { by, time } from 'thenwise';

type PullRequest = components['schemas']['pull-request'];

by<PullRequest>('created_at', time(), 'desc').thenBy('head.repo.owner.login');
// @ts-expect-error a misspelt name
by<PullRequest>('craeted_at');
