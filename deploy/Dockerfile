# From the repository's root: docker build -f deploy/Dockerfile -t lgbot .
FROM python:3.11-slim AS build
WORKDIR /source
COPY pyproject.toml README.md ./
COPY calc calc
COPY catalogs catalogs
COPY lgbot lgbot
RUN python -m venv /opt/lgbot && /opt/lgbot/bin/pip install --no-cache-dir .

FROM python:3.11-slim
RUN useradd --uid 10001 --user-group --no-create-home lgbot \
    && install -d -o lgbot -g lgbot /var/cache/lgbot
COPY --from=build /opt/lgbot /opt/lgbot
ENV PATH=/opt/lgbot/bin:$PATH LGBOT_CACHE_DIR=/var/cache/lgbot
# A number, so that Kubernetes can tell that it isn't root.
USER 10001:10001
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["python", "-c", "import http.client as h; c = h.HTTPConnection('127.0.0.1', 3000); c.request('GET', '/healthz'); exit(c.getresponse().status != 200)"]
ENTRYPOINT ["lgbot"]
# Socket Mode if SLACK_APP_TOKEN is set, and HTTP otherwise.
CMD ["serve", "--host", "0.0.0.0", "--port", "3000"]
