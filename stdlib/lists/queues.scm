;;> make-queue | data/queue | Makes an empty, mutable, first-in first-out queue.
;;> queue? | data/queue | Whether a value is a queue.
;;> queue-empty? | data/queue | Whether a queue has no items.
;;> non-empty-queue? | data/queue | Whether a value is a queue with some items.
;;> queue-length | data/queue | The number of items in a queue.
;;> enqueue! | data/queue | Adds an item at the back of a queue.
;;> enqueue-front! | data/queue | Adds an item at the front of a queue.
;;> dequeue! | data/queue | Removes and returns the item at the front of a queue.
;;> queue->list | data/queue | The items of a queue, from front to back.
;;> in-queue | data/queue | The items of a queue, from front to back, as a sequence.
(struct queue ([front : (Listof Any)] [reversed-back : (Listof Any)] [size : Integer])
  #:mutable
  #:property prop:sequence@untyped (lambda ([q : queue]) (queue->list q)))

(: checked (-> Symbol Any queue))
(define (checked who q)
  (if (queue? q) q (%bad-argument who "expected a queue, given" q)))

(: make-queue (-> Any))
(define (make-queue) (queue '() '() 0))

(: queue-length (-> Any Integer))
(define (queue-length q) (queue-size (checked 'queue-length q)))

(: queue-empty? (-> Any Boolean))
(define (queue-empty? q) (= (queue-size (checked 'queue-empty? q)) 0))

(: non-empty-queue? (-> Any Boolean))
(define (non-empty-queue? v) (and (queue? v) (> (queue-size v) 0)))

(: enqueue! (-> Any Any Void))
(define (enqueue! q item)
  (let ([q (checked 'enqueue! q)])
    (set-queue-reversed-back! q (cons item (queue-reversed-back q)))
    (set-queue-size! q (+ (queue-size q) 1))))

(: enqueue-front! (-> Any Any Void))
(define (enqueue-front! q item)
  (let ([q (checked 'enqueue-front! q)])
    (set-queue-front! q (cons item (queue-front q)))
    (set-queue-size! q (+ (queue-size q) 1))))

(: dequeue! (-> Any Any))
(define (dequeue! q)
  (let ([q (checked 'dequeue! q)])
    (when (null? (queue-front q))
      (set-queue-front! q (reverse (queue-reversed-back q)))
      (set-queue-reversed-back! q '()))
    (let ([front (queue-front q)])
      (when (null? front)
        (%bad-argument 'dequeue! "the queue is empty"))
      (set-queue-front! q (cdr front))
      (set-queue-size! q (- (queue-size q) 1))
      (car front))))

(: queue->list (-> Any (Listof Any)))
(define (queue->list q)
  (let ([q (checked 'queue->list q)])
    (append (queue-front q) (reverse (queue-reversed-back q)))))

(: in-queue (-> Any (Sequenceof Any)))
(define (in-queue q)
  (checked 'in-queue q)
  (%sequence-of (lambda () (queue->list q))))
