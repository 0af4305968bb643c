/** JMH benchmarks of code that the JIT has compiled. In each class, methods do the same work in different ways. */
@NullMarked
package org.earshot.benchmarks.warm;

import org.jspecify.annotations.NullMarked;
