import { configFor } from '../../../drizzle.config.ts';

export default configFor('postgresql', 'postgres');
