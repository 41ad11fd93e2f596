import time

from metrifold.bench import messages

STARTED = time.time()


onstart:
    lift_default_rate_limit()
    print(
        messages.opening(list(workflow.dag.needrun_jobs()), COSTS, workflow.resource_settings.cores),
        file=sys.stderr,
    )


onsuccess:
    print(messages.closing(Path(papers.results), STARTED), file=sys.stderr)


onerror:
    print(messages.closing(Path(papers.results), STARTED), file=sys.stderr)
