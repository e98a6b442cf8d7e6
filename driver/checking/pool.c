// Keeps a worker busy for each processor, or as many as --jobs asks for.
#include "driver/checking/pool.h"

#include <string.h>
#include <unistd.h>

typedef struct Place {
    const Batch *batch;
    int index;
} Place;

static Verdict work(void *context) {
    const Place *place = context;
    return place->batch->work(place->index, place->batch->context);
}

static int place_count(const Options *options) {
    long processors = sysconf(_SC_NPROCESSORS_ONLN);
    return options->jobs ? (int)options->jobs : processors > 1 ? (int)processors : 1;
}

void run_batch(Batch batch, const Options *options) {
    int count = place_count(options), started = 0, finished = 0;
    Worker **workers = NEW_ARRAY(Worker *, count);
    Place *places = NEW_ARRAY(Place, count);
    while (finished < batch.count) {
        for (int i = 0; i < count && started < batch.count; i++) {
            if (workers[i])
                continue;
            places[i] = (Place){&batch, started++};
            workers[i] = worker_start(work, &places[i]);
        }
        workers_wait(workers, count);
        for (int i = 0; i < count; i++) {
            Verdict verdict;
            if (!workers[i] || !worker_finish(workers[i], &verdict))
                continue;
            workers[i] = NULL;
            finished++;
            if (!batch.collect(places[i].index, verdict, batch.context))
                batch.count = started;
        }
    }
}

bool is_same_hang(const Verdict *one, const Verdict *other) {
    return one->has_timed_out && other->has_timed_out &&
           strcmp(verdict_blames(one), verdict_blames(other)) == 0;
}
