// The part that needs no connection. A processor imports this, and loads neither Nest nor a database client.
export * from './review';
export * from './standards';
