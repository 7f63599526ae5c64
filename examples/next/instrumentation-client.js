import 'fencelight/client';
