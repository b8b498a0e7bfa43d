package example

import dev.akin.Matchers.equalTo
import dev.akin.Matchers.like
import dev.akin.Matchers.objectWith
import dev.akin.Matchers.positiveNumber
import dev.akin.Matchers.prop
import dev.akin.Matchers.stringStartingWith
import dev.akin.expect.Expect.expect
import dev.akin.expect.Expect.expectTrue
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

@JvmInline
value class Sku(val text: String)

@JvmInline
value class Code(val text: String)

data class Cart(val id: Int, val note: String, val sku: Sku, val spare: Sku?, val text: String)

val Cart.label: String get() = note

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
    fun aConditionShowsItsValuesButNoSource() {
        val limit = cart.id + 4
        val failure = assertThrows(AssertionError::class.java) { expectTrue { limit < 2 } }
        assertEquals("the condition is false:", failure.message!!.lines().first())
        assertTrue(failure.message!!.endsWith(": 5"), failure.message)
        val ofItems = assertThrows(AssertionError::class.java) { expect(listOf(7)).toAllSatisfy { item -> item < limit } }
        assertTrue(ofItems.message!!.endsWith(": 5"), ofItems.message)
    }

    @Test
    fun aDelegateCounts() {
        assertTrue(equalTo(Task(Action("a"))).matches(Task(Action("a"))))
        assertFalse(equalTo(Task(Action("a"))).matches(Task(Action("b"))))
    }

    private val cart = Cart(1, "a", Sku("TEA"), Sku("JAM"), "TEA")

    @Test
    fun propertyReferencesNameTheirMembers() {
        expect(cart).to(like(cart.copy(id = 0, note = "")).ignoring(Cart::note).with(Cart::id, positiveNumber()))
        assertFalse(like(cart.copy(id = 0)).ignoring(Cart::note).matches(cart))
        assertEquals("id", prop(Cart::id).`is`(2).check(cart).mismatches()[0].path())
        assertEquals("note", prop(Cart::note).`is`("b").check(cart).mismatches()[0].path())
        expect(cart).to(prop(Cart::sku).`is`(Sku("TEA"))).toHave(Cart::note, "a")
        assertFalse(prop(Cart::id).`is`(1).matches("no cart"))
        assertThrows(IllegalArgumentException::class.java) { like(cart).ignoring(Cart::label) }
    }

    @Test
    fun aMemberOfAValueClassIsThatClassOrWhatItWraps() {
        expect(cart).to(objectWith("sku", Sku("TEA"), "spare", Sku("JAM"))).to(objectWith("sku", "TEA"))
        expect(cart).toHaveProperty("sku", Sku("TEA")).toMatchObject(mapOf("sku" to Sku("TEA")))
        expect(listOf(cart, cart.copy(sku = Sku("HAM"))))
            .toContainInAnyOrder(objectWith("sku", Sku("HAM")), objectWith("sku", Sku("TEA")))
        assertFalse(objectWith("sku", Sku("JAM")).matches(cart))
        assertFalse(objectWith("sku", Code("TEA")).matches(cart))
        assertFalse(objectWith("text", Sku("TEA")).matches(cart))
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
