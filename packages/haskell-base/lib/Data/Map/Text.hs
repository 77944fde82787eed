-- | The text form that all containers share: @fromList [..]@.
module Data.Map.Text (showsFromList, readsFromList) where

showsFromList :: Show a => Int -> [a] -> ShowS
showsFromList precedence items = showParen (precedence > 10) (showString "fromList " . shows items)

readsFromList :: Read a => ([a] -> container) -> Int -> ReadS container
readsFromList fromList precedence = readParen (precedence > 10) $ \text ->
  [(fromList items, rest) | ("fromList", list) <- lex text, (items, rest) <- reads list]
