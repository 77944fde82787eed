module Store.Core (Entry (..), Store, entries, Weighted (weight), heavy, empty, (<|)) where

infixr 5 <|

data Entry = Entry { key :: String, payload :: Int } deriving Show
newtype Store = Store { entries :: [Entry] } deriving Show

class Weighted a where
  weight :: a -> Int
  heavy :: a -> Bool
  heavy = (> 0) . weight

instance Weighted Entry where weight = payload

empty = Store []
entry <| Store rest = Store (entry : rest)
