package example

import dev.akin.Matchers.equalTo
import dev.akin.Matchers.like
import dev.akin.Matchers.nonBlankString
import dev.akin.Matchers.stringStartingWith
import dev.akin.expect.Expect.expect
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertFalse
import org.junit.jupiter.api.Assertions.assertThrows
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test

data class User(val id: String) {
    val upper: String by lazy { id.uppercase() }
}

class Plain(val id: String, secret: String) {
    val token: String by lazy { id + secret }
}

class Task(action: Runnable) : Runnable by action

data class Action(val name: String) : Runnable {
    override fun run() {}
}

class KotlinTest {
    @Test
    fun aLazyPropertyChangesNoVerdict() {
        assertTrue(equalTo(User("a")).matches(User("a")))
        assertTrue(equalTo(User("a")).matches(User("a").also { assertEquals("A", it.upper) }))
        assertTrue(equalTo(setOf(User("a"), User("b"))).matches(setOf(User("b").also { it.upper }, User("a"))))
        assertFalse(equalTo(User("a")).matches(User("b")))
    }

    @Test
    fun withNoEqualsItCountsByItsValue() {
        assertTrue(equalTo(Plain("a", "x")).matches(Plain("a", "x")))
        assertFalse(equalTo(Plain("a", "x")).matches(Plain("a", "y")))
    }

    @Test
    fun toChecksAMatcherOfAnyType() {
        val nick: String? = "ann"
        val any: Any = "ann"
        expect(nick).to(stringStartingWith("a"))
        assertThrows(AssertionError::class.java) { expect(nick).to(stringStartingWith("z")) }
        assertThrows(AssertionError::class.java) { expect(any).to(stringStartingWith("z")) }
        assertThrows(AssertionError::class.java) { expect(any).to(org.hamcrest.Matchers.startsWith("z")) }
        assertThrows(AssertionError::class.java) { expect(listOf(1)).to(stringStartingWith("z")) }
        assertThrows(AssertionError::class.java) { expect(User("a")).toHaveProperty("id").to(stringStartingWith("z")) }
        assertThrows(IllegalArgumentException::class.java) { expect(1).to(2) }
    }

    @Test
    fun aDelegateCounts() {
        assertTrue(equalTo(Task(Action("a"))).matches(Task(Action("a"))))
        assertFalse(equalTo(Task(Action("a"))).matches(Task(Action("b"))))
    }

    @Test
    fun aPropertyReferenceIsRefusedWithItsRemedy() {
        val refusal = assertThrows(IllegalArgumentException::class.java) {
            like(User("")).with(User::id, nonBlankString())
        }
        assertTrue(refusal.message!!.contains("with(\"id\", matcher)"))
    }


    @Test
    fun `a failure doesn't lose its subject's name`() {
        val user = User("a") /* outer /* inner */ expect(other) */
        val failure = assertThrows(AssertionError::class.java) {
            expect(user.upper).toEqual("${listOf("(").size} expect(x)")
        }
        assertEquals("user.upper differs:", failure.message!!.lines().first())
    }
}
