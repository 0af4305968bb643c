package org.earshot.recipes.work;

import org.earshot.recipes.plan.Job;

/** A recogniser at work. It is given its jobs in order, so it may keep for one what it made for another. */
interface BackEnd {
    /** Trains if it needs to, and transcribes the job's test sets. */
    Outcome run(Job job, Progress progress);
}
