CREATE TABLE IF NOT EXISTS customers (
    id           uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    name         text NOT NULL,
    email        text,
    born         date,
    seats        integer,
    credit_limit numeric,
    newsletter   boolean,
    opens        time,
    next_call_at timestamptz,
    signed_at    timestamp,
    referrer     uuid
);
