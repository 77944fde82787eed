/* The primops on arrays and memory that are too big to be inline. */
#include <stdlib.h>
#include <string.h>

#include "gc/heap.h"

/* No system gives this much, and sizes up to it cannot overflow. */
#define LONGEST_ARRAY ((Word)1 << 56)

static Word *new_array_object(Word kind, Word length, size_t words) {
  if (length > LONGEST_ARRAY) out_of_memory();
  Word *array = allocate(words);
  array[0] = kind;
  array[1] = length;
  return array;
}

Value whittle_new_byte_array(Int length) {
  return (Word)new_array_object(KIND_BYTES, length, ARRAY_HEADER_WORDS + words_for(length)) | PRIMITIVE_TAG;
}

void shrink_bytes(Value bytes, size_t length) {
  Word *object = object_of(bytes);
  bool is_last = object + object_words(object) == whittle_heap_pointer;
  object[1] = length;
  if (is_last) whittle_heap_pointer = object + object_words(object);
}

/* The write barrier, for a range of elements. */
static void mark_cards(Word *array, size_t first, size_t count) {
  if ((Word)array >= whittle_young || count == 0) return;
  size_t first_card = first >> CARD_SHIFT;
  memset(array_cards(array) + first_card, 1, card_count(first + count) - first_card);
  if (!(array[0] & DIRTY_BIT)) remember((Word)array | PRIMITIVE_TAG);
  array[0] |= DIRTY_BIT;
}

Value whittle_new_array(Int length, Value element) {
  Word *array = new_array_object(KIND_ARRAY, length, array_words(length));
  Value *elements = array_elements(array);
  for (Int index = 0; index < length; index++) elements[index] = element;
  for (size_t word = words_for(card_count(length)); word > 0; word--) elements[length + word - 1] = 0;
  if (is_young(element)) mark_cards(array, 0, length);
  return (Word)array | PRIMITIVE_TAG;
}

void whittle_copy_array(Value source, Int from, Value destination, Int to, Int count) {
  Word *array = object_of(destination);
  memmove(array_elements(array) + to, array_elements(object_of(source)) + from, count * sizeof(Value));
  mark_cards(array, to, count);
}

void whittle_copy_byte_array(Value source, Int from, Value destination, Int to, Int count) {
  memmove((char *)bytes_contents(destination) + to, (char *)bytes_contents(source) + from, count);
}

void whittle_set_byte_array(Value bytes, Int offset, Int count, Int byte) {
  memset((char *)bytes_contents(bytes) + offset, byte, count);
}
