package example

import dev.akin.expect.Expect.expect
import dev.akin.junit.AkinExtension
import dev.akin.snapshot.Snapshot
import dev.akin.snapshot.TestContext
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.extension.ExtendWith

/** Its snapshots were stored by a module of another name. A negation refuses a missing snapshot. */
@ExtendWith(AkinExtension::class)
class InternalTest {
    @Test
    internal fun totals(context: TestContext) {
        assertEquals("totals", context.testName())
        expect(2).not().toMatchSnapshot(context)
        expect("other").not().toMatchSnapshot(Snapshot.of(context).named("page").inOwnFile("txt"))
    }
}
