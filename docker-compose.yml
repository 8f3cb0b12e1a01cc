# Copy .env.example to .env and fill it in, then: docker compose up --detach --build
name: kerbline

x-kerbline: &kerbline
  build: .
  init: true
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 60s
  env_file: .env
  environment:
    KERBLINE_PRODUCTION: "true"
    KERBLINE_URL: ${KERBLINE_URL:?Set it in .env}
    KERBLINE_SECRET_KEY: ${KERBLINE_SECRET_KEY:?Set it in .env}
    DATABASE_URL: postgres://kerbline:${POSTGRES_PASSWORD:?Set it in .env}@postgres:5432/kerbline
    CELERY_BROKER_URL: redis://redis:6379/0
  volumes: ["files:/data"]
  depends_on:
    postgres: {condition: service_healthy}
    redis: {condition: service_healthy}
  healthcheck: &health
    test: [CMD, kerbline, health]
    interval: 30s
    timeout: 15s
    start_period: 120s

# Each of Kerbline's services migrates the database as it starts, one at a time under a lock.
services:
  web:
    <<: *kerbline
    command: [kerbline, web]
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      <<: *health
      test: [CMD, kerbline, health, --web]

  checks:
    <<: *kerbline
    command: [kerbline, worker, checks]
    deploy: {replicas: "${CHECK_WORKERS:-2}"}

  reports:
    <<: *kerbline
    command: [kerbline, worker, reports]
    deploy: {replicas: "${REPORT_WORKERS:-1}"}

  scheduler:
    <<: *kerbline
    command: [kerbline, scheduler]

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: kerbline
      POSTGRES_DB: kerbline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, kerbline]
      interval: 5s
      retries: 20

  # It needs no volume, because the scheduler sends again whatever it loses.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, "", --maxmemory-policy, noeviction]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  database:
  files:
