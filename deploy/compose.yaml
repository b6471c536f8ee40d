# Copy lgbot.env.example to lgbot.env and fill it in, then: docker compose up -d --build
services:
  lgbot:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    env_file: lgbot.env
    restart: unless-stopped
    stop_grace_period: 35s
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    tmpfs: [/tmp]
    volumes:
      - cache:/var/cache/lgbot
      # For your own catalog, with LGBOT_CATALOG_DIR=/catalog:
      # - ./catalog:/catalog:ro
    # For HTTP, behind a proxy that does TLS:
    # ports: ["127.0.0.1:3000:3000"]

volumes:
  cache:
