// Runs before any peer is loaded, since they look at this as they load.
process.env.NODE_ENV = 'production';
