# See docs/reference/deployment.md. .ci/follow_containerfile.py runs these steps with no engine.
FROM python:3.11-slim
ARG PIP_NO_CACHE_DIR=1
COPY pyproject.toml README.md /src/
COPY orchestrator /src/orchestrator
COPY web /src/web
COPY templates /src/templates
COPY migrations /src/migrations
RUN python3 -m venv /opt/fewbest && /opt/fewbest/bin/pip install --quiet "/src[postgres]"
RUN install -d -o nobody /data
ENV PATH=/opt/fewbest/bin:$PATH
USER nobody
WORKDIR /data
VOLUME /data
EXPOSE 8080
CMD ["fewbest", "serve", "--host", "0.0.0.0"]
