import { RouterProvider } from '@tanstack/react-router';
import { queryClient } from '../client/api.ts';
import { mount } from '../ui/mount.tsx';
import { router } from './router.ts';

mount(<RouterProvider router={router} />, queryClient);
